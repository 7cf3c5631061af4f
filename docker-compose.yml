# Two nodes on one PostgreSQL:
#   DATABASE_PASSWORD=... ADMIN_PASSWORD=... docker compose up --build
# Then log in as admin on http://localhost:8080 or http://localhost:8081.

x-node: &node
  build: .
  restart: unless-stopped
  environment:
    SPRING_DATASOURCE_URL: jdbc:postgresql://database/staffplan
    SPRING_DATASOURCE_USERNAME: staffplan
    SPRING_DATASOURCE_PASSWORD: ${DATABASE_PASSWORD:?Set DATABASE_PASSWORD in the environment}
    CAMUNDA_BPM_ADMINUSER_ID: admin
    CAMUNDA_BPM_ADMINUSER_PASSWORD: ${ADMIN_PASSWORD:?Set ADMIN_PASSWORD in the environment}

services:
  database:
    image: postgres:16
    restart: unless-stopped
    environment:
      POSTGRES_USER: staffplan
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?Set DATABASE_PASSWORD in the environment}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=staffplan]
      interval: 5s
      retries: 12

  node1:
    <<: *node
    ports:
      - 127.0.0.1:8080:8080
    depends_on:
      database:
        condition: service_healthy

  # Camunda creates its tables without a lock, so the second node waits for the first.
  node2:
    <<: *node
    ports:
      - 127.0.0.1:8081:8080
    depends_on:
      node1:
        condition: service_healthy

volumes:
  database:
