export const JUNIT_4 = ['junit', 'junit', '4.13.2'];
export const JUNIT_5 = ['org.junit.jupiter', 'junit-jupiter', '5.10.2'];

export const dependency = ([group, artifact, version]) =>
  `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version></dependency>`;

export const plugin = (name, version, rest = '') =>
  `<plugin><artifactId>maven-${name}-plugin</artifactId><version>${version}</version>${rest}</plugin>`;

export function pom(library, { plugins = '', rest = '' } = {}) {
  return `<project><modelVersion>4.0.0</modelVersion><groupId>t</groupId><artifactId>app</artifactId><version>1</version>
<properties><maven.compiler.source>8</maven.compiler.source><maven.compiler.target>8</maven.compiler.target></properties>
<dependencies>${dependency(library)}</dependencies><build><plugins>${plugins}</plugins></build>${rest}</project>`;
}

/** A JUnit 4 class in the package `p`. */
export const junit4Class = (name, body) =>
  `package p; import org.junit.*; @FixMethodOrder(org.junit.runners.MethodSorters.NAME_ASCENDING) public class ${name} { ${body} }`;
