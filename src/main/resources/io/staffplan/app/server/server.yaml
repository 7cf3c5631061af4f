spring:
  application.name: staffplan
  main.banner-mode: "off"
  main.log-startup-info: false

server:
  compression:
    enabled: true
    mime-types: application/json,text/html,text/css,text/csv,text/javascript,application/javascript,image/svg+xml

camunda.bpm:
  authorization.enabled: true
  auto-deployment-enabled: false
  # A job that another node wrote is found by polling. Camunda's default backs off to a minute.
  job-execution:
    wait-time-in-millis: 1000
    max-wait: 2000
  generic-properties.properties:
    # Models without a time to live can be deployed. Their history is kept.
    enforceHistoryTimeToLive: false

management:
  endpoints.web.exposure.include: health,metrics,prometheus
  endpoint.health:
    probes.enabled: true
    show-components: always

logging.level:
  root: warn
  io.staffplan: info
