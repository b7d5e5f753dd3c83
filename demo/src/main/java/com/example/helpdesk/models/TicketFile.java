package com.example.helpdesk.models;

import static io.github.laravelspring.Helpers.map;

import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.attributes.Fillable;
import io.github.laravelspring.eloquent.attributes.Hidden;
import io.github.laravelspring.http.UploadedFile;
import io.github.laravelspring.storage.Storage;
import io.github.laravelspring.support.Str;
import java.time.Instant;
import java.util.Map;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;

/** An attachment. It lies on the default disk, which is not served, under a name that the requester did not choose. */
@Fillable({"name", "path", "size"})
@Hidden("path")
public class TicketFile extends Model<TicketFile> {
    public Long id;
    public Long ticketId;
    public String name;
    public String path;
    public Long size;
    public Instant createdAt;
    public Instant updatedAt;

    public static Map<String, Object> rules() {
        return map("files", "nullable|array|max:3", "files.*", "file|max:2048|mimes:png,jpg,gif,pdf,txt,zip");
    }

    /** Stores an upload, and gives the attributes of its row. */
    public static Map<String, Object> store(UploadedFile upload) {
        String name = Str.substr(upload.getClientOriginalName().replaceAll("\\p{C}", ""), -120);
        return map("name", name, "path", upload.store("tickets"), "size", upload.getSize());
    }

    public ResponseEntity<Resource> download() {
        return Storage.download(path, name, Map.of("Cache-Control", "private, no-store"));
    }
}
