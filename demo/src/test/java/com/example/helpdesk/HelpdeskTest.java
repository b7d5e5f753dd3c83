package com.example.helpdesk;

import io.github.laravelspring.testing.LaravelTest;
import io.github.laravelspring.testing.database.RefreshDatabase;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The application on a storage folder of its own. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@LaravelTest(
        properties = {
            "laravel.app.storage-path=target/test-storage",
            "laravel.hashing.bcrypt.rounds=4",
            "laravel.queue.start-workers=false"
        })
@RefreshDatabase
@interface HelpdeskTest {}
