<?php

return [
    'attributes' => ['email' => 'e-mail address', 'body' => 'message', 'files' => 'attachments', 'files.*' => 'attachment'],
];
