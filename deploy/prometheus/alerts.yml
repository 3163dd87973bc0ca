groups:
  - name: etrier
    rules:
      - alert: EtrierDeadLetter
        expr: sum by (service) (increase(etrier_dead_letters_total[15m])) > 0
        labels: {severity: page}
        annotations:
          summary: "{{ $labels.service }} gave up on a message. Run `etrier nats dead`."
      - alert: EtrierServiceDown
        expr: max by (service) (etrier_service_up) == 0
        for: 2m
        labels: {severity: page}
        annotations:
          summary: "No replica of {{ $labels.service }} answers."
      - alert: EtrierGatewayDown
        expr: absent(etrier_service_up)
        for: 2m
        labels: {severity: page}
        annotations:
          summary: The gateway's metrics cannot be read.
      - alert: EtrierLag
        expr: max by (service) (etrier_lag_messages) > 100
        for: 10m
        labels: {severity: warn}
        annotations:
          summary: "{{ $labels.service }} is falling behind. Add a replica."
      - alert: EtrierStalled
        expr: >-
          max by (service) (etrier_lag_messages) > 0
          unless sum by (service) (increase(etrier_handling_seconds_count[5m])) > 0
        for: 5m
        labels: {severity: page}
        annotations:
          summary: "{{ $labels.service }} has work and finishes none. Check the database and disks."
      - alert: EtrierRedeliveries
        expr: sum by (service) (increase(etrier_redeliveries_total[15m])) > 20
        labels: {severity: warn}
        annotations:
          summary: "{{ $labels.service }} keeps receiving messages again. It may be crashing."
      - alert: EtrierSlow
        expr: histogram_quantile(0.95, sum by (le) (rate(etrier_revision_seconds_bucket[10m]))) > 30
        for: 10m
        labels: {severity: warn}
        annotations:
          summary: One report in twenty takes more than 30 seconds.
