#!/usr/bin/env bash
# japicmp finds nothing in the supported API of the last release that today's jar has removed or changed.
source "$(dirname "$0")/../lib.sh"
release=671cab2
japicmp=0.27.0

git cat-file -e "$release^{commit}" 2>/dev/null || fail "the release $release is not in this clone; fetch its whole history"
mkdir "$work/release"
git archive "$release" pom.xml src/main src/build | tar -x -C "$work/release"
mvn -B -q -f "$work/release/pom.xml" -Dquick -Dmaven.test.skip=true package
cat >"$work/pom.xml" <<POM
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.evimeth</groupId><artifactId>api-check</artifactId><version>1</version>
  <dependencies>
    <dependency><groupId>com.github.siom79.japicmp</groupId><artifactId>japicmp</artifactId><version>$japicmp</version></dependency>
  </dependencies>
</project>
POM
mvn -B -q -f "$work/pom.xml" org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies
./evimeth --version >/dev/null

# What that release gave to Javadoc, as classes and packages.
supported=$(sed -nE 's|.*<include>(org/evimeth/.*)\.java<.*|\1|p' "$work/release/pom.xml" | sed 's|/\*$||' | tr / . | paste -sd ';')

# compatible OLD NEW
compatible() {
  java -cp "$work/target/dependency/*" japicmp.JApiCmp --old "$1" --new "$2" --include "$supported" \
    --only-incompatible --ignore-missing-classes --error-on-binary-incompatibility --error-on-source-incompatibility \
    >"$work/log" 2>&1
}

compatible "$work/release/target/evimeth-cli.jar" target/evimeth-cli.jar || fail "$(cat "$work/log")"
# Backwards, what has been added since is missing, which shows that the comparison sees the API.
! compatible target/evimeth-cli.jar "$work/release/target/evimeth-cli.jar" && grep -q 'SampleSheet readSheet(' "$work/log" ||
  fail "japicmp overlooked a removed method: $(cat "$work/log")"
echo "api: the supported API of $release is intact"
