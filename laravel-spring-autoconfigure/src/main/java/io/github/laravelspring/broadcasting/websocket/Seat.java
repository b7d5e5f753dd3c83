package io.github.laravelspring.broadcasting.websocket;

/**
 * One socket's place in a presence channel. A user with several tabs has several.
 *
 * @param info JSON
 */
record Seat(String channel, String socket, String user, String info) {}
