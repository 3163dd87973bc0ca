# See docs/operators.md for the first start.
name: etrier

x-image: &image
  image: etrier
  pull_policy: never
  init: true
  restart: unless-stopped
  stop_grace_period: 15s

x-nats: &nats
  <<: *image
  command: [nats-server, --config, /etc/nats/nats.conf]

x-nats-environment: &nats-environment
  NATS_LISTEN: '"0.0.0.0:4222"'
  NATS_CLUSTER_LISTEN: '"0.0.0.0:6222"'
  NATS_STORE: '"/data"'
  NATS_ROUTE_PASSWORD: '"${ROUTE_PASSWORD:?}"'
  NATS_ROUTES: >-
    ["nats://route:${ROUTE_PASSWORD:?}@nats-1:6222",
    "nats://route:${ROUTE_PASSWORD:?}@nats-2:6222",
    "nats://route:${ROUTE_PASSWORD:?}@nats-3:6222"]

x-service: &service
  <<: *image
  env_file: [{path: nats.env, required: false}]
  depends_on: [nats-1, nats-2, nats-3]
  deploy: {replicas: 2}

x-stored: &stored
  <<: *service
  environment:
    ETRIER_DATABASE: postgresql://etrier:${POSTGRES_PASSWORD:?}@postgres/etrier
  volumes: ["data:/data"]
  depends_on:
    postgres: {condition: service_healthy}

services:
  # Runs `etrier nats`, `etrier keys` and the like: docker compose run --rm admin ...
  admin:
    <<: *stored
    profiles: [admin]
    restart: "no"
    deploy: {replicas: 1}
    entrypoint: [etrier]
    volumes: ["data:/data", "accounts:/data/nats"]

  nats-1:
    <<: *nats
    environment: {<<: *nats-environment, NATS_NAME: nats-1}
    ports: ["127.0.0.1:4222:4222"]
    volumes:
      - ./nats.conf:/etc/nats/nats.conf:ro
      - accounts:/etc/nats/accounts:ro
      - nats-1:/data
  nats-2:
    <<: *nats
    environment: {<<: *nats-environment, NATS_NAME: nats-2}
    ports: ["127.0.0.1:4223:4222"]
    volumes:
      - ./nats.conf:/etc/nats/nats.conf:ro
      - accounts:/etc/nats/accounts:ro
      - nats-2:/data
  nats-3:
    <<: *nats
    environment: {<<: *nats-environment, NATS_NAME: nats-3}
    ports: ["127.0.0.1:4224:4222"]
    volumes:
      - ./nats.conf:/etc/nats/nats.conf:ro
      - accounts:/etc/nats/accounts:ro
      - nats-3:/data

  intake:
    <<: *service
    command: [etrier, run, intake, --host, 0.0.0.0, --metrics-port, "9100"]
    volumes: ["accounts:/data/nats:ro"]
  loads:
    <<: *service
    command: [etrier, run, loads, --host, 0.0.0.0, --metrics-port, "9100"]
  wind-seismic:
    <<: *service
    command: [etrier, run, wind_seismic, --host, 0.0.0.0, --metrics-port, "9100"]
  elements:
    <<: *service
    command: [etrier, run, elements, --host, 0.0.0.0, --metrics-port, "9100"]
  foundations:
    <<: *service
    command: [etrier, run, foundations, --host, 0.0.0.0, --metrics-port, "9100"]
  aggregator:
    <<: *stored
    command: [etrier, run, aggregator, --host, 0.0.0.0, --metrics-port, "9100"]
  gateway:
    <<: *stored
    command: [etrier, run, gateway, --host, 0.0.0.0, --port, "8000"]
    deploy: {replicas: 1}
    ports: ["127.0.0.1:8000:8000"]

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: etrier
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, etrier]
      interval: 2s
      retries: 30
    volumes: ["postgres:/var/lib/postgresql/data"]

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    volumes:
      - ./prometheus:/etc/prometheus:ro
      - prometheus:/prometheus

  grafana:
    image: grafana/grafana:12.1.0
    restart: unless-stopped
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?}
    ports: ["127.0.0.1:3000:3000"]
    volumes:
      - ./grafana/datasources:/etc/grafana/provisioning/datasources:ro
      - ./grafana/dashboards:/etc/grafana/provisioning/dashboards:ro

volumes:
  accounts:
  data:
  nats-1:
  nats-2:
  nats-3:
  postgres:
  prometheus:
