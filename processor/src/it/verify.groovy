// Runs after the consumer builds: checks what was installed for them, and what they generated.
import groovy.xml.XmlSlurper
import java.util.zip.ZipFile

def version = new XmlSlurper().parse(new File(basedir, 'pom.xml')).properties.'keyset.version'.text()
def installed = { String artifact, String ending ->
  new File(localRepositoryPath, "dev/keyset/$artifact/$version/$artifact-$version$ending")
}
def filesIn = { File jar -> new ZipFile(jar).withCloseable { zip -> zip.entries().findAll { !it.directory }*.name } }

for (artifact in ['keyset-parent', 'keyset-runtime', 'keyset-processor']) {
  def pom = new XmlSlurper().parse(installed(artifact, '.pom'))
  assert pom.artifactId == artifact
  assert pom.dependencies.dependency.findAll { !(it.scope.text() in ['test', 'provided']) }*.artifactId == []
}

def processor = filesIn(installed('keyset-processor', '.jar'))
assert processor.findAll { !(it ==~ 'dev/keyset/processor/.*\\.class') }.sort() == [
  'META-INF/LICENSE',
  'META-INF/MANIFEST.MF',
  'META-INF/NOTICE',
  'META-INF/gradle/incremental.annotation.processors',
  'META-INF/licenses/Apache-2.0.txt',
  'META-INF/services/javax.annotation.processing.Processor',
]
assert processor.findAll { it.contains('/shaded/') }.collect { it.split('/')[4] }.toSet() == ['compose', 'javapoet', 'jsqlparser', 'spi'].toSet()

def root = new File(basedir, '../../..')
for (module in ['runtime', 'processor']) {
  def built = { String kind -> filesIn(new File(root, "$module/target/keyset-$module-$version-${kind}.jar")) }
  assert built('sources').any { it.endsWith('package-info.java') }
  assert 'index.html' in built('javadoc')
}

def generated = { String project, String name ->
  new File(basedir, "$project/target/generated-sources/annotations/${name}Impl.java").text
}
assert generated('lombok-first', 'lomboked/Accounts') == generated('lombok-last', 'lomboked/Accounts')
assert generated('ecj', 'migrated/Accounts') == generated('schema', 'migrated/Accounts')
for (dao in ['precompiled/Accounts', 'precompiled/Inherited', 'generated/ByRow', 'generated/BySql']) {
  assert generated('ecj', dao) == generated(dao.split('/')[0], dao)
}
