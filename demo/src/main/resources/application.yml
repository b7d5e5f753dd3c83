spring:
  autoconfigure:
    # Sessions move to Redis only in the scale profile.
    exclude: org.springframework.boot.session.data.redis.autoconfigure.SessionDataRedisAutoConfiguration
  data:
    redis:
      repositories:
        enabled: false
  servlet:
    multipart:
      # Above what the forms allow, so that a file a little too large gets their message.
      max-file-size: 20MB
      max-request-size: 20MB
  application:
    name: helpdesk
  datasource:
    url: jdbc:sqlite:${laravel.app.storage-path}/helpdesk.sqlite

server:
  servlet:
    session:
      tracking-modes: cookie
      cookie:
        same-site: lax

laravel:
  app:
    name: Helpdesk
    env: local
    url: http://localhost:${server.port:8080}
    storage-path: storage
  routing:
    app-wide: true
  auth:
    model: com.example.helpdesk.models.Agent
    home: /agent/tickets
  database:
    tune-sqlite: true
    migrations:
      on-startup: true
      seed-new-database: true
  queue:
    default: database
    workers:
      default:
        tries: 3
        backoff: 10s
  dashboard:
    enabled: true
    middleware: [web, auth]
  broadcasting:
    websocket:
      enabled: true
  notifications:
    database:
      create-table: true
  mail:
    default: log
    from:
      address: support@helpdesk.test
      name: Helpdesk
