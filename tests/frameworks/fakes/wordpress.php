<?php
class WP_Error { public function get_error_message() {} }
final class WP_Post { /** @var int */ public $ID; }
class wpdb {
    /** @return array|object|null */
    public function get_results($query = null, $output = OBJECT) {}
}
define('OBJECT', 'OBJECT');
define('ARRAY_A', 'ARRAY_A');
function wp_die($message = '', $title = '', $args = []) {}
function wp_send_json_error($data = null) {}
/** @return bool */
function is_wp_error($thing) {}
function apply_filters($hook, $value) { return func_get_args()[1]; }
/** @return WP_Post|array|null */
function get_post($post = null, $output = OBJECT) {}
/** @return WP_Post[]|int[] */
function get_posts($args = null) {}
/** @return int|WP_Error */
function wp_insert_post($post, $wp_error = false) {}
/** @return string|array */
function wp_unslash($value) {}
/** @return int|string */
function current_time($type) {}
