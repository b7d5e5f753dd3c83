<?php

return [
    'ago' => ':time ago',
    'from_now' => ':time from now',
    'before' => ':time before',
    'after' => ':time after',
    'separator' => ' ',
    'year' => ':count year|:count years',
    'month' => ':count month|:count months',
    'week' => ':count week|:count weeks',
    'day' => ':count day|:count days',
    'hour' => ':count hour|:count hours',
    'minute' => ':count minute|:count minutes',
    'second' => ':count second|:count seconds',
    'short' => [
        'year' => ':countyr|:countyrs',
        'month' => ':countmo|:countmos',
        'week' => ':countw',
        'day' => ':countd',
        'hour' => ':counth',
        'minute' => ':countm',
        'second' => ':counts',
    ],
];
