package com.example.helpdesk.models;

import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.ModelQuery;
import io.github.laravelspring.eloquent.attributes.Fillable;
import io.github.laravelspring.eloquent.attributes.WithoutTimestamps;

@Fillable("name")
@WithoutTimestamps
public class Tag extends Model<Tag> {

    public Long id;
    public String name;

    public static ModelQuery<Tag> query() {
        return query(Tag.class);
    }
}
