/** Tells another system about new tickets. */
@NullMarked
package com.example.helpdesk.webhook;

import org.jspecify.annotations.NullMarked;
