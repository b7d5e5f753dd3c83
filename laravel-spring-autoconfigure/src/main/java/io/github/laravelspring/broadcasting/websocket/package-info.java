/** The WebSocket endpoint inside the application, which speaks Pusher's protocol. */
@NullMarked
package io.github.laravelspring.broadcasting.websocket;

import org.jspecify.annotations.NullMarked;
