<mujoco>
  <visual>
    <global offwidth="640" offheight="480"/>
  </visual>
  <asset>
    <texture type="skybox" builtin="gradient" rgb1=".4 .6 .9" rgb2="0 0 .1" width="512" height="3072" mark="random" markrgb="1 1 1" random=".002"/>
    <texture name="tiles" type="2d" builtin="checker" rgb1=".2 .3 .4" rgb2=".1 .2 .3" mark="edge" markrgb=".8 .8 .8" width="300" height="300"/>
    <texture name="crate" type="cube" builtin="flat" rgb1=".8 .6 .4" mark="cross" markrgb="1 1 1" width="128" height="128"/>
    <material name="floor" texture="tiles" texuniform="true" texrepeat="2 2" reflectance=".3"/>
    <material name="crate" texture="crate"/>
  </asset>
  <worldbody>
    <light pos="1 -1.5 4" dir="-1 1.5 -4" diffuse=".7 .7 .7"/>
    <camera name="view" pos="0 -3.2 1.3" xyaxes="1 0 0 0 .25 1"/>
    <geom type="plane" size="4 4 .1" material="floor"/>
    <body pos="-1 0 .6" euler="20 30 0"><freejoint/><geom type="box" size=".25 .25 .25" material="crate"/></body>
    <body pos="0 .5 1"><freejoint/><geom type="sphere" size=".3" rgba=".9 .2 .2 1"/></body>
    <body pos="1 0 .8" euler="0 60 20"><freejoint/><geom type="capsule" size=".15 .3" rgba=".2 .8 .3 1"/></body>
    <body pos=".4 -.8 .5" euler="70 0 30"><freejoint/><geom type="cylinder" size=".2 .1" rgba=".9 .8 .2 1"/></body>
    <body pos="-.4 -.9 .4"><freejoint/><geom type="ellipsoid" size=".25 .15 .2" rgba=".4 .6 1 .5"/></body>
  </worldbody>
</mujoco>
