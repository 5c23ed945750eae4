<?php
// What a template compiler might make of greeting.tpl.

function greeting(string $name): void
{
#line 1 "greeting.tpl"
    echo "<h1>Welcome</h1>\n";
#line 2 "greeting.tpl"
    echo '<p>Hello, ', $nmae, "!</p>\n";
}

greeting('Ann');
