<?php

return [
    'attributes' => ['email' => 'e-mail address', 'body' => 'message'],
];
