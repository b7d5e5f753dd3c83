<?php

return [
    'attributes' => ['subject' => '主旨', 'email' => '電子郵件', 'body' => '內容', 'password' => '密碼', 'files' => '附件', 'files.*' => '附件'],
];
