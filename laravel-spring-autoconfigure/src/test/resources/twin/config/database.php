<?php

return [
    'default' => env('DB_CONNECTION'),
    'connections' => ['sqlite' => ['driver' => 'sqlite', 'database' => env('DB_DATABASE')]],
    'migrations' => 'migrations',
];
