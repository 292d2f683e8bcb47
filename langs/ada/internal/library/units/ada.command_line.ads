package Ada.Command_Line is
   type Exit_Status is new Integer;
   Success, Failure : constant Exit_Status;
   function Command_Name return String;
   function Argument_Count return Natural;
   function Argument (Number : Positive) return String;
   procedure Set_Exit_Status (Code : Exit_Status);
end Ada.Command_Line;
