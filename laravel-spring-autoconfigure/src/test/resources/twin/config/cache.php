<?php

return [
    'default' => env('CACHE_DRIVER'),
    'stores' => ['database' => ['driver' => 'database', 'table' => 'cache']],
];
