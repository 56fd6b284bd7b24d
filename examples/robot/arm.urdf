<?xml version="1.0"?>
<!-- A made-up six-axis robot, in kg and m. With every joint at 0 it points straight up. -->
<robot name="shelf_robot">
  <link name="pedestal"/>

  <joint name="base" type="revolute">
    <parent link="pedestal"/>
    <child link="column"/>
    <origin xyz="0 0 0.12"/>
    <axis xyz="0 0 1"/>
    <limit lower="-3.1" upper="3.1" effort="200" velocity="3"/>
  </joint>
  <link name="column">
    <inertial>
      <origin xyz="0 0 0.08"/>
      <mass value="5"/>
      <inertia ixx="0.02" iyy="0.02" izz="0.015" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>

  <joint name="shoulder" type="revolute">
    <parent link="column"/>
    <child link="upper_arm"/>
    <origin xyz="0 0.06 0.14"/>
    <axis xyz="0 1 0"/>
    <limit lower="-2.2" upper="2.2" effort="200" velocity="3"/>
  </joint>
  <link name="upper_arm">
    <inertial>
      <origin xyz="0 0.06 0.19"/>
      <mass value="5.5"/>
      <inertia ixx="0.11" iyy="0.11" izz="0.008" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>

  <joint name="elbow" type="revolute">
    <parent link="upper_arm"/>
    <child link="elbow_housing"/>
    <origin xyz="0 0.02 0.38"/>
    <axis xyz="0 1 0"/>
    <limit lower="-2.6" upper="2.6" effort="200" velocity="3"/>
  </joint>
  <link name="elbow_housing">
    <inertial>
      <origin xyz="0 -0.06 0.04"/>
      <mass value="2"/>
      <inertia ixx="0.004" iyy="0.004" izz="0.003" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>

  <joint name="wrist_roll" type="revolute">
    <parent link="elbow_housing"/>
    <child link="forearm"/>
    <origin xyz="0 -0.08 0.1"/>
    <axis xyz="0 0 1"/>
    <limit lower="-3.1" upper="3.1" effort="200" velocity="3"/>
  </joint>
  <link name="forearm">
    <inertial>
      <origin xyz="0 0 0.14"/>
      <mass value="1.8"/>
      <inertia ixx="0.016" iyy="0.016" izz="0.002" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>

  <joint name="wrist_pitch" type="revolute">
    <parent link="forearm"/>
    <child link="wrist"/>
    <origin xyz="0 0 0.26"/>
    <axis xyz="0 1 0"/>
    <limit lower="-2.1" upper="2.1" effort="200" velocity="3"/>
  </joint>
  <link name="wrist">
    <inertial>
      <origin xyz="0 0 0.04"/>
      <mass value="0.9"/>
      <inertia ixx="0.001" iyy="0.001" izz="0.0007" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>

  <joint name="tool_roll" type="revolute">
    <parent link="wrist"/>
    <child link="flange"/>
    <origin xyz="0 0 0.08"/>
    <axis xyz="0 0 1"/>
    <limit lower="-6.2" upper="6.2" effort="200" velocity="3"/>
  </joint>
  <link name="flange">
    <inertial>
      <origin xyz="0 0 0.01"/>
      <mass value="0.2"/>
      <inertia ixx="0.0001" iyy="0.0001" izz="0.00016" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>

  <joint name="tool_mount" type="fixed">
    <parent link="flange"/>
    <child link="tool0"/>
    <origin xyz="0 0 0.02"/>
  </joint>
  <link name="tool0"/>
</robot>
