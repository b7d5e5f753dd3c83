package io.github.laravelspring.hashing.autoconfigure;

import io.github.laravelspring.foundation.MisconfigurationException;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * What Laravel keeps in {@code config/hashing.php}.
 *
 * @param enabled whether to provide the hasher
 * @param driver the algorithm of new hashes: "bcrypt", "argon" (Argon2i), "argon2id" or a registered one
 * @param bcrypt the cost of new bcrypt hashes
 * @param argon the costs of new Argon2 hashes
 */
@ConfigurationProperties("laravel.hashing")
public record LaravelHashingProperties(
        @DefaultValue("true") boolean enabled,
        @DefaultValue("bcrypt") String driver,
        @DefaultValue Bcrypt bcrypt,
        @DefaultValue Argon argon) {

    private static void requireWithin(String property, int value, int lowest, int highest) {
        if (value < lowest || value > highest) {
            throw new MisconfigurationException(
                    "laravel.hashing." + property + " is " + value + ".",
                    "Set it to a number from " + lowest + " to " + highest + ".");
        }
    }

    /**
     * The cost of bcrypt.
     *
     * @param rounds each one more doubles the work
     */
    public record Bcrypt(@DefaultValue("12") int rounds) {

        public Bcrypt {
            requireWithin("bcrypt.rounds", rounds, 4, 31);
        }
    }

    /**
     * The costs of Argon2.
     *
     * @param memory the heap that one hash takes, in kibibytes
     * @param time the number of passes
     * @param threads the number of lanes
     */
    public record Argon(
            @DefaultValue("65536") int memory,
            @DefaultValue("4") int time,
            @DefaultValue("1") int threads) {

        public Argon {
            requireWithin("argon.threads", threads, 1, 255);
            requireWithin("argon.memory", memory, 8 * threads, 4_194_304);
            requireWithin("argon.time", time, 1, 1_000);
        }
    }
}
