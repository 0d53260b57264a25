<?xml version="1.0" encoding="UTF-8"?>
<FindBugsFilter>
  <!-- Sharing caller-owned buffers is the design: a defensive copy would allocate. -->
  <Match>
    <Bug pattern="EI_EXPOSE_REP,EI_EXPOSE_REP2"/>
  </Match>
  <!-- Constructors reject bad settings, and nothing here has a finalizer. -->
  <Match>
    <Bug pattern="CT_CONSTRUCTOR_THROW"/>
  </Match>
  <!-- A plain record of 26 numbers, which its callers fill. -->
  <Match>
    <Class name="dev.overbound.core.orbit.Ephemeris"/>
    <Bug pattern="PA_PUBLIC_PRIMITIVE_ATTRIBUTE"/>
  </Match>
  <!-- Likewise plain records. -->
  <Match>
    <Class name="~dev\.overbound\.core\.(approach\.FasBlock|orbit\.IonosphereUtc|solution\.PosedSolution)"/>
    <Bug pattern="PA_PUBLIC_PRIMITIVE_ATTRIBUTE"/>
  </Match>
  <!-- The broadcast orbits are fitted with this value of π, and not the nearest double. -->
  <Match>
    <Class name="~dev\.overbound\.(core\.bits\.BitField|core\.orbit\.PageText|hil\.export\.PageBits)"/>
    <Bug pattern="CNT_ROUGH_CONSTANT_VALUE"/>
  </Match>
  <!-- The call is there to load a class, which later would allocate. -->
  <Match>
    <Class name="~dev\.overbound\.(gbas\.(vdb\.(ReedSolomon|B\w+Decoder)|correction\.Broadcast)|sbas\.\w+Receiver)"/>
    <Bug pattern="RV_RETURN_VALUE_IGNORED_NO_SIDE_EFFECT"/>
  </Match>
  <!-- These tests make a call only to see what it throws. -->
  <Match>
    <Class name="~.*\.(SettingsTest|IonexTest|NavigationDataTest|ProfilesTest)"/>
    <Method name="~lambda\$.*"/>
    <Bug pattern="RV_RETURN_VALUE_IGNORED_NO_SIDE_EFFECT,RV_RETURN_VALUE_IGNORED_INFERRED"/>
  </Match>
  <!-- A released name for what is now the core's class. -->
  <Match>
    <Class name="dev.overbound.sbas.message.BitField"/>
    <Bug pattern="NM_SAME_SIMPLE_NAME_AS_SUPERCLASS"/>
  </Match>
  <!-- These use theirs many times, through methods that SpotBugs does not know. -->
  <Match>
    <Class name="~.*\.(KlobucharAgainstOrekitTest|PayloadTest|TrackerTest)"/>
    <Bug pattern="DMI_RANDOM_USED_ONLY_ONCE"/>
  </Match>
  <!-- Written by JMH. -->
  <Match>
    <Package name="~.*\.jmh_generated"/>
  </Match>
</FindBugsFilter>
