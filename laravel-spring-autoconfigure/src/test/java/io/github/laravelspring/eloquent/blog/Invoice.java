package io.github.laravelspring.eloquent.blog;

import io.github.laravelspring.eloquent.CastsAttributes;
import io.github.laravelspring.eloquent.HasUlids;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.ModelQuery;
import io.github.laravelspring.eloquent.attributes.CastUsing;
import io.github.laravelspring.eloquent.attributes.Column;
import io.github.laravelspring.eloquent.attributes.DateFormat;
import io.github.laravelspring.eloquent.attributes.Decimal;
import io.github.laravelspring.eloquent.attributes.Encrypted;
import io.github.laravelspring.eloquent.attributes.Table;
import io.github.laravelspring.eloquent.attributes.Unguarded;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** A model that keeps to none of the conventions, and has every cast. */
@Unguarded
@DateFormat("U")
@Table(value = "bills", key = "code")
public class Invoice extends Model<Invoice> implements HasUlids {

    public record Line(String item, int quantity) {}

    public record Cents(long amount) {}

    public static class CentsCast implements CastsAttributes<Cents> {

        @Override
        public Cents get(Object stored) {
            return new Cents(Long.parseLong(stored.toString()));
        }

        @Override
        public Object set(Cents value) {
            return value.amount();
        }
    }

    public String code;
    public List<Line> lines;
    public LocalDate dueOn;
    public byte[] scan;
    public Instant issued;
    public transient String scratch;

    @Column("line_1")
    public String address;

    @Decimal(2)
    public BigDecimal total;

    @Encrypted
    public Map<String, String> card;

    @CastUsing(CentsCast.class)
    public Cents tip;

    public static ModelQuery<Invoice> query() {
        return query(Invoice.class);
    }

    @Override
    public String getCreatedAtColumn() {
        return "issued";
    }

    @Override
    public String getUpdatedAtColumn() {
        return null;
    }
}
