global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [alerts.yml]

scrape_configs:
  # Compose gives a service's name one address for each replica.
  - job_name: etrier
    dns_sd_configs:
      - names: [intake, loads, wind-seismic, elements, foundations, aggregator]
        type: A
        port: 9100
      - names: [gateway]
        type: A
        port: 8000
