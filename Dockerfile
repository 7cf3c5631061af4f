FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY . .
RUN --mount=type=cache,target=/root/.m2 \
    mvn --batch-mode --no-transfer-progress -Dquick -Dmaven.test.skip package

FROM eclipse-temurin:17-jre
RUN useradd --system --uid 10001 staffplan && install -d -o staffplan /data
COPY --from=build /build/target/staffplan-app.jar /opt/staffplan-app.jar
USER 10001
WORKDIR /data
ENV STAFFPLAN_DATADIR=/data
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=10s --start-period=90s \
    CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /actuator/health/readiness HTTP/1.0\\r\\n\\r\\n' >&3 && grep -q UP <&3"]
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-jar", "/opt/staffplan-app.jar"]
CMD ["serve"]
