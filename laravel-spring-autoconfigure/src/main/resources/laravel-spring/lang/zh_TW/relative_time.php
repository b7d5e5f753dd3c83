<?php

return [
    'ago' => ':time前',
    'from_now' => ':time後',
    'before' => ':time之前',
    'after' => ':time之後',
    'separator' => ' ',
    'year' => ':count 年',
    'month' => ':count 個月',
    'week' => ':count 週',
    'day' => ':count 天',
    'hour' => ':count 小時',
    'minute' => ':count 分鐘',
    'second' => ':count 秒',
    'short' => [
        'year' => ':count年',
        'month' => ':count個月',
        'week' => ':count週',
        'day' => ':count天',
        'hour' => ':count時',
        'minute' => ':count分',
        'second' => ':count秒',
    ],
];
