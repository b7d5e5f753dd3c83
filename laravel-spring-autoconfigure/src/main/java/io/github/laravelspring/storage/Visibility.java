package io.github.laravelspring.storage;

/** Whether others may read a file: its permissions on a file system, its ACL on S3. */
public enum Visibility {
    PUBLIC,
    PRIVATE
}
