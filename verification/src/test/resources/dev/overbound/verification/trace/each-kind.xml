<?xml version="1.0" encoding="UTF-8"?>
<!-- What Surefire 3.5.4 wrote for JUnit 5.14 and jqwik 1.9, less its times, properties, output and stack traces. -->
<testsuite version="3.0.2" name="car.CarTest" tests="2" errors="0" skipped="0" failures="1">
  <testcase name="parameterizedPasses(int)[1]" classname="car.CarTest">
  </testcase>
  <testcase name="parameterizedPasses(int)[2]" classname="car.CarTest"/>
  <testcase name="parameterizedFails(int)[1]" classname="car.CarTest"/>
  <testcase name="parameterizedFails(int)[2]" classname="car.CarTest">
    <failure/>
  </testcase>
  <testcase name="parameterizedFails(int)[3]" classname="car.CarTest"/>
  <testcase name="plainFails" classname="car.CarTest">
    <failure/>
  </testcase>
  <testcase name="plainPasses" classname="car.CarTest"/>
  <testcase name="propertyPasses" classname="CarTest"/>
  <testcase name="propertyFails" classname="CarTest">
    <failure/>
  </testcase>
</testsuite>
