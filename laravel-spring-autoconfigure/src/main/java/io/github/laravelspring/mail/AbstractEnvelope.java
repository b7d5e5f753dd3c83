package io.github.laravelspring.mail;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/**
 * The addresses, subject and labels of a message. Methods with arguments change this object and return it. Recipients
 * are whatever {@link Address#listOf} takes, and add to those that are there.
 *
 * @param <S> the subclass
 */
public abstract class AbstractEnvelope<S extends AbstractEnvelope<S>> {

    private final List<Address> to = new ArrayList<>();
    private final List<Address> cc = new ArrayList<>();
    private final List<Address> bcc = new ArrayList<>();
    private final List<Address> replyTo = new ArrayList<>();
    private final List<String> tags = new ArrayList<>();
    private final Map<String, String> metadata = new LinkedHashMap<>();
    private final List<Consumer<EmailMessage>> callbacks = new ArrayList<>();
    private @Nullable Address from;
    private @Nullable String subject;

    protected AbstractEnvelope() {}

    public S from(Object sender) {
        List<Address> senders = Address.listOf(sender);
        Assert.isTrue(senders.size() == 1, () -> "A message has one sender, not " + senders.size() + ".");
        from = senders.get(0);
        return self();
    }

    public S from(String address, String name) {
        return from(new Address(address, name));
    }

    public @Nullable Address from() {
        return from;
    }

    public S to(Object recipients) {
        return add(to, recipients);
    }

    public List<Address> to() {
        return List.copyOf(to);
    }

    public S cc(Object recipients) {
        return add(cc, recipients);
    }

    public List<Address> cc() {
        return List.copyOf(cc);
    }

    public S bcc(Object recipients) {
        return add(bcc, recipients);
    }

    public List<Address> bcc() {
        return List.copyOf(bcc);
    }

    public S replyTo(Object recipients) {
        return add(replyTo, recipients);
    }

    public List<Address> replyTo() {
        return List.copyOf(replyTo);
    }

    /** Everyone who gets the message, blind copies included. */
    public List<Address> recipients() {
        return Stream.of(to, cc, bcc).flatMap(List::stream).toList();
    }

    /** Drops all recipients, copies and blind copies. */
    public S withoutRecipients() {
        Stream.of(to, cc, bcc).forEach(List::clear);
        return self();
    }

    /** Line breaks become spaces. */
    public S subject(String text) {
        subject = HeaderText.of(text);
        return self();
    }

    public @Nullable String subject() {
        return subject;
    }

    /** Adds a label for the mail provider. */
    public S tag(String tag) {
        tags.add(HeaderText.of(tag));
        return self();
    }

    public List<String> tags() {
        return List.copyOf(tags);
    }

    /** Adds a value, as text, for the mail provider. */
    public S metadata(String key, Object value) {
        metadata.put(HeaderText.name(key), HeaderText.of(value.toString()));
        return self();
    }

    public Map<String, String> metadata() {
        return Collections.unmodifiableMap(metadata);
    }

    /** Adjusts the finished message just before it is sent. */
    public S using(Consumer<EmailMessage> callback) {
        callbacks.add(callback);
        return self();
    }

    /** Takes over the other's addresses, subject, labels and callbacks. */
    public S merge(AbstractEnvelope<?> other) {
        from = other.from != null ? other.from : from;
        subject = other.subject != null ? other.subject : subject;
        tags.addAll(other.tags);
        metadata.putAll(other.metadata);
        callbacks.addAll(other.callbacks);
        return to(other.to).cc(other.cc).bcc(other.bcc).replyTo(other.replyTo);
    }

    public boolean hasFrom(Object sender) {
        return hasAll(Stream.ofNullable(from).toList(), sender);
    }

    public boolean hasTo(Object recipients) {
        return hasAll(to, recipients);
    }

    public boolean hasCc(Object recipients) {
        return hasAll(cc, recipients);
    }

    public boolean hasBcc(Object recipients) {
        return hasAll(bcc, recipients);
    }

    public boolean hasReplyTo(Object recipients) {
        return hasAll(replyTo, recipients);
    }

    public boolean hasSubject(String text) {
        return text.equals(subject);
    }

    List<Consumer<EmailMessage>> callbacks() {
        return List.copyOf(callbacks);
    }

    private S add(List<Address> list, Object recipients) {
        Set<String> present = list.stream().map(Address::address).collect(Collectors.toCollection(LinkedHashSet::new));
        for (Address recipient : Address.listOf(recipients)) {
            if (present.add(recipient.address())) {
                list.add(recipient);
            }
        }
        return self();
    }

    private static boolean hasAll(List<Address> present, Object recipients) {
        List<Address> wanted = Address.listOf(recipients);
        return !wanted.isEmpty()
                && wanted.stream().allMatch(one -> present.stream().anyMatch(address -> address.matches(one)));
    }

    @SuppressWarnings("unchecked")
    private S self() {
        return (S) this;
    }
}
