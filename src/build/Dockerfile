# An image with evimeth on its PATH, for the workflows. This recipe is untested. From the project's root:
#   docker build -f src/build/Dockerfile -t evimeth:0.3.0 .
ARG BASE=debian:12-slim

FROM ${BASE} AS build
RUN apt-get update && apt-get install -y --no-install-recommends maven openjdk-17-jdk-headless
WORKDIR /source
COPY pom.xml ./
COPY src/build src/build
COPY src/main src/main
RUN mvn -B -q -Dquick -Dmaven.test.skip=true package

FROM ${BASE}
# Nextflow measures its tasks with ps.
RUN apt-get update && apt-get install -y --no-install-recommends openjdk-17-jre-headless procps \
    && rm -rf /var/lib/apt/lists/*
COPY --from=build /source/target/evimeth-cli.jar /opt/evimeth/lib/
COPY evimeth /opt/evimeth/
COPY test-resources/example /opt/evimeth/test-resources/example
# The first run makes the class-data archive that shortens every later start.
RUN /opt/evimeth/evimeth --version
# Java needs a UTF-8 locale for file names with accents. There is no ENTRYPOINT, as the engines start a shell.
ENV PATH=/opt/evimeth:$PATH LC_ALL=C.UTF-8
CMD ["evimeth", "--help"]
