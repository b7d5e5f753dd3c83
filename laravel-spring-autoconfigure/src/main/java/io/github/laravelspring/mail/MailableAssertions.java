package io.github.laravelspring.mail;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.HtmlUtils;

/** A mailable's checks of itself, for tests. Each renders it, and throws an {@link AssertionError} if it falls short. */
public interface MailableAssertions {

    /** The message as it would be sent. */
    EmailMessage toEmailMessage();

    default boolean hasAttachment(Attachable file) {
        return toEmailMessage().attachments().stream().anyMatch(file.toMailAttachment()::isEquivalent);
    }

    default void assertFrom(Object sender) {
        EmailMessage message = toEmailMessage();
        check(message.hasFrom(sender), "the sender", Address.listOf(sender), message.from());
    }

    default void assertTo(Object recipients) {
        EmailMessage message = toEmailMessage();
        check(message.hasTo(recipients), "the recipients", Address.listOf(recipients), message.to());
    }

    default void assertHasCc(Object recipients) {
        EmailMessage message = toEmailMessage();
        check(message.hasCc(recipients), "copies for", Address.listOf(recipients), message.cc());
    }

    default void assertHasBcc(Object recipients) {
        EmailMessage message = toEmailMessage();
        check(message.hasBcc(recipients), "blind copies for", Address.listOf(recipients), message.bcc());
    }

    default void assertHasReplyTo(Object recipients) {
        EmailMessage message = toEmailMessage();
        check(message.hasReplyTo(recipients), "replies to go to", Address.listOf(recipients), message.replyTo());
    }

    default void assertHasSubject(String subject) {
        EmailMessage message = toEmailMessage();
        check(message.hasSubject(subject), "the subject", subject, message.subject());
    }

    default void assertHasTag(String tag) {
        List<String> tags = toEmailMessage().tags();
        check(tags.contains(tag), "the tag", tag, tags);
    }

    default void assertHasMetadata(String key, Object value) {
        Map<String, String> metadata = toEmailMessage().metadata();
        check(value.toString().equals(metadata.get(key)), "the metadata", key + "=" + value, metadata);
    }

    default void assertHasAttachment(Attachable file) {
        Attachment wanted = file.toMailAttachment();
        List<Attachment> present = toEmailMessage().attachments();
        check(present.stream().anyMatch(wanted::isEquivalent), "the name, type and content of", wanted, present);
    }

    default void assertHasAttachmentFromStorage(String path) {
        assertHasAttachment(Attachment.fromStorage(path));
    }

    default void assertHasAttachmentFromStorage(String path, String name) {
        assertHasAttachedData(Attachment.fromStorage(path).bytes(), name);
    }

    default void assertHasAttachmentFromStorageDisk(String disk, String path) {
        assertHasAttachment(Attachment.fromStorageDisk(disk, path));
    }

    default void assertHasAttachmentFromStorageDisk(String disk, String path, String name) {
        assertHasAttachedData(Attachment.fromStorageDisk(disk, path).bytes(), name);
    }

    default void assertHasAttachedData(byte[] data, String name) {
        List<Attachment> present = toEmailMessage().attachments();
        boolean found =
                present.stream().anyMatch(file -> file.name().equals(name) && Arrays.equals(file.bytes(), data));
        check(found, "the name and content of", name, present);
    }

    /** Finds the text whether or not the HTML escapes it. */
    default void assertSeeInHtml(String text) {
        assertSeeInOrderInHtml(List.of(text));
    }

    default void assertDontSeeInHtml(String text) {
        String html = readableHtml();
        check(!html.contains(text), "HTML without", text, html);
    }

    default void assertSeeInOrderInHtml(List<String> texts) {
        checkOrder("HTML with", texts, readableHtml());
    }

    default void assertSeeInText(String text) {
        assertSeeInOrderInText(List.of(text));
    }

    default void assertDontSeeInText(String text) {
        String body = Objects.toString(toEmailMessage().text(), "");
        check(!body.contains(text), "plain text without", text, body);
    }

    default void assertSeeInOrderInText(List<String> texts) {
        checkOrder("plain text with", texts, Objects.toString(toEmailMessage().text(), ""));
    }

    private String readableHtml() {
        return HtmlUtils.htmlUnescape(Objects.toString(toEmailMessage().html(), ""));
    }

    private static void checkOrder(String what, List<String> texts, String body) {
        int position = 0;
        for (String text : texts) {
            int found = body.indexOf(text, position);
            check(found >= 0, what, texts, body);
            position = found + text.length();
        }
    }

    private static void check(boolean holds, String what, Object expected, @Nullable Object actual) {
        if (!holds) {
            throw new AssertionError("Expected " + what + " " + expected + ", but the mail has: " + actual);
        }
    }
}
