package io.github.laravelspring.broadcasting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What holds for every driver that delivers. */
public interface BroadcasterContract {

    /** One event on one channel, as the far side got it. */
    record Arrival(String channel, String event, JsonNode data) {}

    /** Does the sending while listening on the channels, and gives the first arrivals. */
    List<Arrival> arrivals(List<String> channels, int count, Runnable sending);

    Broadcaster driver();

    @Test
    default void textAndNumbersArriveIntactOnEveryChannel() {
        String data = "{\"text\":\"茶 \\\"🍵\\\"\\n</script>}\",\"id\":9007199254740993,\"nested\":{\"list\":[]}}";
        List<String> channels = List.of("news", "A-z_0=@,.;");

        List<Arrival> arrivals = arrivals(
                channels, 2, () -> driver().broadcast(new OutgoingBroadcast(channels, "App\\Events\\E", data, "1.2")));

        JsonNode expected = JsonMapper.shared().readTree(data);
        assertThat(arrivals)
                .containsExactlyElementsOf(channels.stream()
                        .map(channel -> new Arrival(channel, "App\\Events\\E", expected))
                        .toList());
    }

    @Test
    default void eventsKeepTheirOrder() {
        List<String> names =
                IntStream.range(0, 30).mapToObj(number -> "event" + number).toList();

        List<Arrival> arrivals = arrivals(
                List.of("news"),
                names.size(),
                () -> names.forEach(
                        name -> driver().broadcast(new OutgoingBroadcast(List.of("news"), name, "{}", null))));

        assertThat(arrivals).extracting(Arrival::event).isEqualTo(names);
    }
}
