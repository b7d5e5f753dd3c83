package io.github.laravelspring.mail;

/** An object that can be attached to mail. */
@FunctionalInterface
public interface Attachable {

    Attachment toMailAttachment();
}
