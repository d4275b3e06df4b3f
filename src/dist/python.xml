<?xml version="1.0" encoding="UTF-8"?>
<!-- The Python steps of the build. pom.xml calls each target, and supplies the properties. -->
<project name="python">
  <property name="wheel" location="${project.build.directory}/wheel"/>

  <macrodef name="python">
    <attribute name="line"/>
    <sequential>
      <exec executable="${venv.python}" failonerror="true">
        <env key="PIP_DISABLE_PIP_VERSION_CHECK" value="1"/>
        <arg line="@{line}"/>
      </exec>
    </sequential>
  </macrodef>

  <uptodate property="installed" targetfile="${venv}/installed">
    <srcfiles dir="src/test/python" includes="*requirements.txt"/>
  </uptodate>

  <target name="venv" unless="installed">
    <delete dir="${project.build.directory}/web2py"/>
    <exec executable="${python}" failonerror="true">
      <arg line="-m venv --clear '${venv}'"/>
    </exec>
    <python line="-m pip install -q -r src/test/python/requirements.txt"/>
    <python line="-m pip install -q --no-deps --target '${project.build.directory}/web2py' -r src/test/python/web2py-requirements.txt"/>
    <touch file="${venv}/installed"/>
  </target>

  <target name="wheel">
    <delete dir="${wheel}"/>
    <copy todir="${wheel}">
      <fileset dir="src/dist/wheel" excludes="**/__pycache__/**"/>
      <fileset file="README.md"/>
    </copy>
    <replace file="${wheel}/pyproject.toml" token='version = "0"' value='version = "${project.version}"'/>
    <copy todir="${wheel}/web2py4web">
      <fileset file="${project.build.directory}/web2py4web.jar"/>
      <fileset file="bin/jvm.options"/>
      <fileset dir="test-fixtures" includes="bookshop/**"/>
    </copy>
    <python line="-m pip wheel -q --no-deps --no-build-isolation -w '${project.build.directory}' '${wheel}'"/>
  </target>

  <target name="test" unless="${skipTests}">
    <python line="-m pytest -q src/test/python"/>
  </target>

  <target name="lint">
    <python line="-m ruff check"/>
    <python line="-m ruff format --check"/>
    <python line="-m mypy"/>
  </target>
</project>
