/** Files on named disks: local folders, S3, SFTP and FTP. */
@NullMarked
package io.github.laravelspring.storage;

import org.jspecify.annotations.NullMarked;
