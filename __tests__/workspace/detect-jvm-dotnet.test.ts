import { expect, test } from '@jest/globals';
import { detectIn, folderWith } from '../support/detect.ts';

const FAILSAFE = '<build><plugins><plugin><artifactId>maven-failsafe-plugin</artifactId></plugin></plugins></build>';
const REACTOR = '<project><modules><module>a</module></modules></project>';

test.each([
  [{ 'pom.xml': '<project/>' }, ['mvn -B test']],
  [{ 'pom.xml': '<project/>', mvnw: '' }, ['./mvnw -B test', 'mvn -B test']],
  [{ 'pom.xml': REACTOR }, ['mvn -B test', 'mvn -B package']],
  [{ 'pom.xml': REACTOR, 'a/pom.xml': `<project>${FAILSAFE}</project>` }, ['mvn -B verify', 'mvn -B test']],
  [{ 'build.gradle': '' }, ['gradle test']],
  [{ 'settings.gradle.kts': '', gradlew: '' }, ['./gradlew test', 'gradle test']],
  [{ 'build.gradle.kts': 'plugins { kotlin("multiplatform") }' }, ['gradle jvmTest', 'gradle test']],
  [{ 'App.sln': '', 'My App.slnx': '' }, ['dotnet test App.sln', "dotnet test './My App.slnx'"]],
  [{ 'A.csproj': '', 'Checks.csproj': '<PackageReference Include="xunit"/>' }, ['dotnet test Checks.csproj']],
  [{ 'A.csproj': '' }, [undefined]],
])('%j is tested with %j', async (files, commands) => {
  const found = await detectIn(files, { PATH: folderWith('mvn', 'gradle') });
  expect([found, ...(found.fallbacks ?? [])].map(({ test }) => test)).toEqual(commands);
});
