package io.github.laravelspring.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluralizerTest {

    @AfterEach
    void backToEnglish() {
        Pluralizer.useLanguage("english");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            french           | port ports, bateau bateaux, Journal Journaux, travail travaux, jeu jeux, bijou bijoux, festival festivals
            norwegian-bokmal | bil biler, båt båter, lærer lærere
            portuguese       | barco barcos, estação estações, pão pães, mão mãos, mar mares, homem homens, papel papéis, canal canais
            spanish          | barco barcos, luz luces, canción canciones, ciudad ciudades, Papel Papeles, mes meses, calle calles
            turkish          | gemi gemiler, liman limanlar, göl göller, kitap kitaplar
            """)
    void inflectsOtherLanguages(String language, String pairs) {
        Pluralizer.useLanguage(language);

        for (String pair : pairs.split(", ")) {
            assertThat(Str.plural(Str.before(pair, " "))).isEqualTo(Str.after(pair, " "));
            assertThat(Str.singular(Str.after(pair, " "))).isEqualTo(Str.before(pair, " "));
        }
    }

    @Test
    void anUnknownLanguageListsTheKnownOnes() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Pluralizer.useLanguage("welsh"))
                .withMessageContaining("turkish");
    }
}
