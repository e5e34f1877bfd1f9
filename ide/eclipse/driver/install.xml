<?xml version="1.0" encoding="UTF-8"?>
<!--
  Makes the Eclipse that the test launches, in target/eclipse. The p2 director installs a plain workbench and then, as a
  user would, adds the plug-in from the zip. Every repository is a local file.
-->
<project name="install">
  <import file="../site/tools.xml"/>
  <property name="base" location="target/base"/>
  <property name="base.url" value="file:${base}/repository"/>
  <property name="site.url" value="file:${site.dir}/target/outward-eclipse-${version}.zip"/>
  <property name="eclipse" location="target/eclipse"/>

  <target name="install" depends="base-repository">
    <delete dir="${eclipse}"/>
    <direct units="workbench,org.outward.eclipse.driver" repositories="${base.url}"/>
    <direct units="org.outward.feature.feature.group" repositories="jar:${site.url}!/,${base.url}"/>
  </target>

  <target name="base-repository">
    <delete dir="${base}"/>
    <copy todir="${base}/content/plugins">
      <fileset dir="${tools}/plugins"/>
      <fileset file="target/driver.jar"/>
    </copy>
    <!-- The workbench needs two libraries that Maven Central does not have as usable bundles. -->
    <jar destfile="${base}/content/plugins/org.apache.batik.css.jar">
      <manifest>
        <attribute name="Bundle-ManifestVersion" value="2"/>
        <attribute name="Bundle-SymbolicName" value="org.apache.batik.css"/>
        <attribute name="Bundle-Version" value="1.17.0"/>
        <attribute name="DynamicImport-Package" value="*"/>
        <attribute name="Export-Package"
            value="org.apache.batik.css.parser,org.w3c.css.sac;org.w3c.css.sac.helpers;version=1.3.0"/>
      </manifest>
      <restrict>
        <archives>
          <zips>
            <fileset dir="${platform}" includes="batik-* xml-apis-ext.jar xmlgraphics-commons.jar"/>
          </zips>
        </archives>
        <name name="org/*"/>
      </restrict>
    </jar>
    <jar destfile="${base}/content/plugins/org.apache.commons.jxpath.jar">
      <manifest>
        <attribute name="Bundle-ManifestVersion" value="2"/>
        <attribute name="Bundle-SymbolicName" value="org.apache.commons.jxpath"/>
        <attribute name="Bundle-Version" value="1.3.0"/>
        <attribute name="DynamicImport-Package" value="*"/>
        <attribute name="Export-Package"
            value="org.apache.commons.jxpath;org.apache.commons.jxpath.ri;org.apache.commons.jxpath.ri.compiler;org.apache.commons.jxpath.ri.model;org.apache.commons.jxpath.util;version=1.3.0"/>
      </manifest>
      <zipfileset src="${platform}/commons-jxpath.jar" includes="org/**"/>
    </jar>
    <publish source="${base}/content" to="${base.url}"/>
    <p2 application="org.eclipse.equinox.p2.publisher.ProductPublisher">
      <arg line="-flavor tooling -configs gtk.linux.x86_64 -append -metadataRepository"/>
      <arg value="${base.url}"/>
      <arg value="-artifactRepository"/>
      <arg value="${base.url}"/>
      <arg value="-productFile"/>
      <arg file="workbench.product"/>
    </p2>
  </target>

  <macrodef name="direct">
    <attribute name="units"/>
    <attribute name="repositories"/>
    <sequential>
      <p2 application="org.eclipse.equinox.p2.director">
        <arg line="-installIU @{units} -profile test -p2.os linux -p2.ws gtk -p2.arch x86_64 -roaming"/>
        <arg line="-profileProperties org.eclipse.update.install.features=true -repository"/>
        <arg value="@{repositories}"/>
        <arg value="-destination"/>
        <arg file="${eclipse}"/>
      </p2>
    </sequential>
  </macrodef>
</project>
