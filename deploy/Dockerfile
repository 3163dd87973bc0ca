# From the repository's root: docker build -f deploy/Dockerfile -t etrier .
# Python 3.12 and a C compiler, because durable-rules (the findings) needs both.
FROM python:3.12-slim AS build
RUN apt-get update && apt-get install --yes --no-install-recommends gcc libc6-dev
COPY pyproject.toml README.md /source/
COPY services /source/services
COPY rules /source/rules
COPY examples /source/examples
RUN python -m venv /opt/etrier && /opt/etrier/bin/pip install --no-cache-dir "/source[postgres]"

FROM python:3.12-slim
# A new volume takes the owner of the folder that it is mounted on.
RUN useradd --system --uid 10001 etrier \
    && install -d -o etrier -m 700 /data /data/nats /etc/nats/accounts
COPY --from=build /opt/etrier /opt/etrier
ENV PATH=/opt/etrier/bin:$PATH ETRIER_DATA=/data
USER etrier
VOLUME /data
EXPOSE 8000
CMD ["etrier", "serve", "--host", "0.0.0.0", "--port", "8000"]
