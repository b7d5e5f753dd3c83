<?php

return [
    'previous' => '&laquo; 上一頁',
    'next' => '下一頁 &raquo;',
    'pages' => '分頁',
    'summary' => '第 :first–:last 筆，共 :total 筆',
];
