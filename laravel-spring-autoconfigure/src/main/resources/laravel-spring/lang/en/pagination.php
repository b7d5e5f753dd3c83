<?php

return [
    'previous' => '&laquo; Previous',
    'next' => 'Next &raquo;',
    'pages' => 'Pages',
    'summary' => ':first–:last of :total',
];
