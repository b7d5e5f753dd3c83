package io.github.laravelspring.mail;

/** Who a mailable is from and for, and its subject: {@code new Envelope().subject("Welcome").replyTo(agent)}. */
public final class Envelope extends AbstractEnvelope<Envelope> {}
