apiVersion: 1
providers:
  - name: etrier
    type: file
    options: {path: /etc/grafana/provisioning/dashboards}
