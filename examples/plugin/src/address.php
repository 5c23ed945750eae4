<?php

declare(strict_types=1);

namespace Acme;

function address(Settings $settings): string
{
    var_dump($settings);

    return $settings->get('host') . ':' . trim($settings->get('port'));
}
