<?xml version="1.0" encoding="UTF-8"?>
<!-- The steps of the build that span the modules. Maven runs them from verification/pom.xml, and sets the paths. -->
<project>
  <property name="root" location="${basedir}/.."/>

  <!-- The Javadoc pages of the flight API, without the classes that are public only to cross packages. -->
  <target name="api-pages">
    <delete dir="${project.build.directory}/api" quiet="true"/>
    <javadoc destdir="${project.build.directory}/api" doctitle="Overbound ${project.version}"
             windowtitle="Overbound ${project.version}" encoding="UTF-8" docencoding="UTF-8" locale="en"
             classpathref="maven.compile.classpath" failonerror="true">
      <arg line="-quiet -notimestamp -Xdoclint:none -J-XX:+UseSerialGC -J-XX:TieredStopAtLevel=1"/>
      <sourcepath>
        <dirset dir="${root}" includes="receiver-core/src/main/java sbas-dfmc/src/main/java gbas-airborne/src/main/java"/>
      </sourcepath>
      <fileset dir="${root}" includes="receiver-core/src/main/** sbas-dfmc/src/main/** gbas-airborne/src/main/**"
               excludes="**/internal/** **/package-info.java">
        <!-- Choosing files, and not packages, also leaves out a package that has no API. -->
        <containsregexp expression="^public "/>
        <not>
          <containsregexp expression="^ \* @hidden "/>
        </not>
      </fileset>
    </javadoc>
  </target>

  <!-- SpotBugs takes long to start and uses one core, so it runs as two halves side by side, and not once a module. -->
  <target name="spotbugs">
    <parallel>
      <spotbugs modules="hil-harness/target/*classes sbas-dfmc/target/*classes gbas-airborne/target/*classes"/>
      <spotbugs modules="verification/target/*classes receiver-core/target/*classes"/>
    </parallel>
  </target>

  <macrodef name="spotbugs">
    <attribute name="modules"/>
    <sequential>
      <apply executable="${java.home}/bin/java" parallel="true" failonerror="true" taskname="spotbugs">
        <arg line="-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xms1g -Xmx2g -Dslf4j.internal.verbosity=error -classpath"/>
        <arg pathref="maven.plugin.classpath"/>
        <arg line="edu.umd.cs.findbugs.FindBugs2 -medium -longBugCodes -exitcode -exclude"/>
        <arg file="${root}/.ci/spotbugs-exclude.xml"/>
        <arg value="-auxclasspath"/>
        <arg pathref="maven.test.classpath"/>
        <dirset dir="${root}" includes="@{modules}"/>
      </apply>
    </sequential>
  </macrodef>
</project>
