<?xml version="1.0" encoding="UTF-8"?>
<!-- An Eclipse without a window, in target/tools, that runs p2's publishers and its director. -->
<project name="tools">
  <dirname property="site.dir" file="${ant.file.tools}"/>
  <property name="platform" location="${site.dir}/target/platform"/>
  <property name="tools" location="${site.dir}/target/tools"/>

  <target name="tools">
    <delete dir="${tools}"/>
    <copy todir="${tools}/plugins">
      <fileset dir="${platform}" excludes="batik-* xml-apis-ext.jar xmlgraphics-commons.jar commons-jxpath.jar"/>
    </copy>
    <pathconvert property="bundles" pathsep=",">
      <fileset dir="${tools}/plugins">
        <exclude name="org.eclipse.osgi.jar"/>
        <exclude name="org.apache.felix.scr.jar"/>
        <exclude name="org.eclipse.core.runtime.jar"/>
        <!-- The workbench is not needed here, and its native code is for Linux alone. -->
        <exclude name="org.eclipse.swt*"/>
        <exclude name="org.eclipse.jface*"/>
        <exclude name="org.eclipse.e4.*"/>
        <exclude name="org.eclipse.ui*"/>
        <exclude name="org.eclipse.*.ui.*"/>
        <exclude name="org.eclipse.compare.jar"/>
        <exclude name="org.eclipse.platform.jar"/>
        <exclude name="org.eclipse.urischeme.jar"/>
      </fileset>
      <chainedmapper>
        <flattenmapper/>
        <globmapper from="*" to="reference:file:*"/>
      </chainedmapper>
    </pathconvert>
    <echo file="${tools}/configuration/config.ini">
osgi.framework=file:plugins/org.eclipse.osgi.jar
osgi.bundles=reference:file:org.apache.felix.scr.jar@2:start,reference:file:org.eclipse.core.runtime.jar@4:start,${bundles}
eclipse.p2.data.area=@config.dir/p2
eclipse.p2.mirrors=false
</echo>
  </target>

  <!-- p2 escapes a location itself, so it takes "file:" and a plain path, spaces and all. -->
  <macrodef name="p2">
    <attribute name="application"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <local name="status"/>
      <local name="output"/>
      <java jar="${tools}/plugins/org.eclipse.equinox.launcher.jar" fork="true" dir="${tools}"
          resultproperty="status" outputproperty="output">
        <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"/>
        <sysproperty key="user.home" file="${tools}/home"/>
        <arg line="-nosplash -consoleLog -data data -application @{application}"/>
        <arguments/>
      </java>
      <fail message="@{application} failed:${line.separator}${output}">
        <condition>
          <isfailure code="${status}"/>
        </condition>
      </fail>
    </sequential>
  </macrodef>

  <macrodef name="publish">
    <attribute name="source"/>
    <attribute name="to"/>
    <sequential>
      <p2 application="org.eclipse.equinox.p2.publisher.FeaturesAndBundlesPublisher">
        <arg line="-metadataRepositoryName Outward -artifactRepositoryName Outward -publishArtifacts"/>
        <arg value="-metadataRepository"/>
        <arg value="@{to}"/>
        <arg value="-artifactRepository"/>
        <arg value="@{to}"/>
        <arg value="-source"/>
        <arg file="@{source}"/>
      </p2>
    </sequential>
  </macrodef>
</project>
