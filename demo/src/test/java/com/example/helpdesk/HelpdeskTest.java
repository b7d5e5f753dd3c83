package com.example.helpdesk;
import java.lang.annotation.ElementType;
import io.github.laravelspring.testing.LaravelTest;
import io.github.laravelspring.testing.database.RefreshDatabase;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.springframework.boot.test.context.SpringBootTest;
import java.lang.annotation.Target;

/** The application on a storage folder of its own. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@LaravelTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT, properties = {
    "server.address=127.0.0.1", "laravel.app.storage-path=target/test-storage", "laravel.http.csrf.in-tests=false", "laravel.hashing.bcrypt.rounds=4"})
@RefreshDatabase
@interface HelpdeskTest {}
