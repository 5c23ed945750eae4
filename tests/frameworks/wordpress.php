<?php
use function phpcheck\dumpType;

function leaving(?WP_Post $a, ?WP_Post $b, ?WP_Post $c, ?WP_Post $d): void {
    if (!$a) wp_die('No post');
    if (!$b) wp_send_json_error();
    if (!$c) wp_die('No post', '', ['response' => 404]);
    if (!$d) wp_die('No post', '', ['exit' => false]);
    echo $a->ID, $b->ID, $c->ID;
    echo $d->ID; //! null.access
}

function errors(): void {
    dumpType(wp_insert_post([])); //= int
    $id = wp_insert_post([], true);
    if (is_wp_error($id)) {
        dumpType($id); //= WP_Error
        return;
    }
    dumpType($id); //= int
}

function filters(WP_Post $post): void {
    dumpType(apply_filters('title', 'Hello', $post, 2)); //= string
    dumpType(apply_filters('options', ['a' => 1])['b']); //= mixed
    dumpType(apply_filters('pre_title', null)); //= mixed
    dumpType(apply_filters('pre_title', false)); //= mixed
    dumpType(apply_filters('pre_count', [])); //= mixed
    dumpType(apply_filters('show', true)); //= bool
}

function outputs(WP_Post $post, wpdb $db, string $text): void {
    dumpType(get_post(1)); //= WP_Post|null
    dumpType(get_post($post)); //= WP_Post
    echo get_post($post, ARRAY_A)['ID'];
    dumpType(get_posts(['author' => 1])); //= array<WP_Post>
    dumpType(get_posts(['fields' => 'ids'])); //= array<int>
    dumpType(get_posts($text)); //= mixed
    dumpType($db->get_results('SELECT 1')); //= array<stdClass>
    dumpType(wp_unslash($text)); //= string
    dumpType(current_time('timestamp')); //= int
    dumpType(current_time('mysql')); //= string
}

function globals(): void {
    global $wpdb, $other;
    static $wp_query;
    dumpType($wpdb); //= wpdb
    dumpType($other); //= mixed
    dumpType($wp_query); //= mixed
    if (isset($wpdb)) $wpdb->get_resluts(); //! method.notFound
}

dumpType($wpdb); //= wpdb
