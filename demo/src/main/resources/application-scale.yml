spring:
  autoconfigure:
    exclude: ""
  datasource:
    url: jdbc:postgresql://localhost/helpdesk
    username: postgres

laravel:
  cache:
    default: redis
  session:
    driver: redis
  broadcasting:
    websocket:
      redis:
        enabled: true
  queue:
    default: rabbitmq
    workers:
      default:
        concurrency: 4
